import { Module } from "@medusajs/framework/utils"
import StorefrontDesignModuleService from "./service"

export const STOREFRONT_DESIGN_MODULE = "storefront_design"

declare module "@medusajs/framework/types" {
  interface ModuleImplementations {
    storefront_design: StorefrontDesignModuleService
  }
}

export default Module(STOREFRONT_DESIGN_MODULE, { service: StorefrontDesignModuleService })
