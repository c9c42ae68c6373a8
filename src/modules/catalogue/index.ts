import type { MedusaContainer } from "@medusajs/framework/types"
import { Module } from "@medusajs/framework/utils"
import CatalogueModuleService from "./service"

export const CATALOGUE_MODULE = "merchant_suite_catalogue"

export const catalogueOf = (container: MedusaContainer): CatalogueModuleService => container.resolve(CATALOGUE_MODULE)

export default Module(CATALOGUE_MODULE, { service: CatalogueModuleService })
