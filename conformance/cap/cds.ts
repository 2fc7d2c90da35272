// Only this folder has CAP installed, so tests elsewhere import it from here.
export { default as cds } from '@sap/cds'
