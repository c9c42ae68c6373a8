import { defineRouteConfig } from "@medusajs/admin-sdk"
import { Swatch } from "@medusajs/icons"
import type { ReactElement } from "react"
import { DesignList } from "../../components/storefront-design/list/design-list"

const StorefrontDesignPage = (): ReactElement => <DesignList />

export const config = defineRouteConfig({ label: "title", translationNs: "storefrontDesign", icon: Swatch })

export default StorefrontDesignPage
