/** Medusa's Vite plugin writes this module while it bundles a plugin's admin. */
declare const extensions: {
  widgetModule: { widgets: { widgetId: string }[] }
  routeModule: { routes: { path: string }[] }
  menuItemModule: { menuItems: { path: string }[] }
}

export default extensions
