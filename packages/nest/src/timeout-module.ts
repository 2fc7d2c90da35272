import { checkKeys, describe, invalid, overlay } from '@curfew/core/internal'
import { refuseSecondOptions } from '@curfew/exchange'
import { type OptionsInput, parseOptions } from '@curfew/node'
import { type DynamicModule, type FactoryProvider, Module, type ModuleMetadata } from '@nestjs/common'
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { hookIntoNest } from './hooks.ts'
import { mount } from './platform.ts'
import { publishSettings } from './route-settings.ts'
import type { NestArgs } from './timeout.ts'

export interface TimeoutModuleAsyncOptions<Args extends unknown[] = NestArgs> {
  imports?: ModuleMetadata['imports']
  inject?: FactoryProvider['inject']
  useFactory: (...dependencies: never[]) => OptionsInput<Args> | Promise<OptionsInput<Args>>
}

const OPTIONS = Symbol('curfew options')

/** Gives every HTTP request a deadline, from before its body is parsed. Import it once, in the root module. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest's modules are classes
export class TimeoutModule {
  static forRoot<Args extends unknown[] = NestArgs>(options?: OptionsInput<Args>): DynamicModule
  static forRoot(options?: OptionsInput, second?: unknown): DynamicModule {
    refuseSecondOptions(second)
    parseOptions(options)
    return TimeoutModule.forRootAsync({ useFactory: () => options ?? {} })
  }

  static forRootAsync<Args extends unknown[] = NestArgs>(options: TimeoutModuleAsyncOptions<Args>): DynamicModule {
    checkKeys('options', options, ['imports', 'inject', 'useFactory'])
    const { imports = [], inject = [], useFactory } = options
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

function install(options: OptionsInput, host: HttpAdapterHost, modules: ModulesContainer): void {
  const settings = parseOptions(options)
  for (const { controllers } of modules.values()) {
    for (const { metatype } of controllers.values()) if (metatype) publishSettings(metatype)
  }
  // A test may have put a stand-in in the host's place.
  if (!(host instanceof HttpAdapterHost)) return
  if (host.httpAdapter) mount(host.httpAdapter, settings)
  // A testing module gets a platform for each app that it makes, and a microservice never does. Before Nest 11.1
  // nothing announces that but the assignment.
  const { get, set } = describe(host, 'httpAdapter')
  const assign = (platform: unknown): void => {
    const isNew = platform && platform !== host.httpAdapter
    set?.call(host, platform)
    if (isNew) mount(host.httpAdapter, settings)
  }
  overlay(host, 'httpAdapter', () => get?.call(host), assign)
}
