import type { DrainOptions, Options, OptionsInput } from '@curfew/node'
import { describe, invalid, overlay, parseAppOptions, parseOptions, readOptions } from '@curfew/node/adapter'
import { type DynamicModule, type FactoryProvider, Module, type ModuleMetadata } from '@nestjs/common'
import { type AbstractHttpAdapter, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { hookIntoNest } from './hooks.ts'
import { mount } from './platform.ts'
import { publishSettings } from './route-settings.ts'
import { drainOnClose } from './shutdown/drain-on-close.ts'
import type { NestArgs } from './timeout.ts'

/** With `drain`, the server and the microservices are drained when the app closes, before the shutdown hooks of its providers run. */
type ModuleOptions<Args extends unknown[] = unknown[]> =
  OptionsInput<Args> | (Options<Args> & { drain?: DrainOptions | boolean | undefined })

export interface TimeoutModuleAsyncOptions<Args extends unknown[] = NestArgs> {
  imports?: ModuleMetadata['imports']
  inject?: FactoryProvider['inject']
  useFactory: (...dependencies: never[]) => ModuleOptions<Args> | Promise<ModuleOptions<Args>>
}

const OPTIONS = Symbol('curfew options')

/** Gives every HTTP request a deadline, from before its body is parsed. Import it once, in the root module. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's modules are classes
export class TimeoutModule {
  static forRoot<Args extends unknown[] = NestArgs>(options?: ModuleOptions<Args>): DynamicModule
  static forRoot(options?: ModuleOptions, second?: unknown): DynamicModule {
    // Only to refuse a second argument.
    parseOptions(undefined, second)
    parseAppOptions(options)
    return TimeoutModule.forRootAsync({ useFactory: () => options ?? {} })
  }

  static forRootAsync<Args extends unknown[] = NestArgs>(options: TimeoutModuleAsyncOptions<Args>): DynamicModule {
    const {
      imports = [],
      inject = [],
      useFactory,
    } = readOptions('options', options, ['imports', 'inject', 'useFactory'])
    if (typeof useFactory !== 'function') throw invalid('useFactory', useFactory, 'a function that returns the options')
    hookIntoNest()
    const providers: FactoryProvider[] = [
      { provide: OPTIONS, inject, useFactory },
      { provide: Symbol('curfew'), inject: [OPTIONS, HttpAdapterHost, ModulesContainer], useFactory: install },
    ]
    return { module: TimeoutModule, imports, providers }
  }
}

Module({})(TimeoutModule)

function install(options: ModuleOptions, host: HttpAdapterHost, modules: ModulesContainer): void {
  const [settings, drain] = parseAppOptions(options)
  const serve = (platform: AbstractHttpAdapter): void => mount(platform, settings, modules)
  if (drain) drainOnClose(modules, drain)
  for (const { controllers } of modules.values()) {
    for (const { metatype } of controllers.values()) if (metatype) publishSettings(metatype)
  }
  // A test may have put a stand-in in the host's place.
  if (!(host instanceof HttpAdapterHost)) return
  if (host.httpAdapter) serve(host.httpAdapter)
  // A testing module gets a platform for each app that it makes, and a microservice never does. Before Nest 11.1
  // nothing announces that but the assignment.
  const { get, set } = describe(host, 'httpAdapter')
  const assign = (platform: unknown): void => {
    const isNew = platform && platform !== host.httpAdapter
    set?.call(host, platform)
    if (isNew) serve(host.httpAdapter)
  }
  overlay(host, 'httpAdapter', () => get?.call(host), assign)
}
