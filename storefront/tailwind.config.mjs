// Named directly in the stylesheet, the TypeScript file would make Node warn about its module type at every build.
export { default } from "../src/design/classes/tailwind-config"
