import type { ComponentKey } from "@design/catalogue"
import { Faq } from "./content/faq"
import { FeatureList } from "./content/feature-list"
import { FeedbackCard, FeedbackCarousel } from "./content/feedback"
import { Hero } from "./content/hero"
import { ImageWithText } from "./content/image-with-text"
import { RichText } from "./content/rich-text"
import { Brand } from "./header/brand"
import { HeaderCountry } from "./header/country"
import { Header } from "./header/header"
import { HeaderAccount, HeaderCart } from "./header/links"
import { HeaderMenu } from "./header/menu"
import { HeaderSearch } from "./header/search"
import { configOnly, type MapEntry, nodesContextRenderer } from "./mapping"
import { AnnouncementBar } from "./notices/announcement-bar"
import { CartMismatchBanner } from "./notices/cart-mismatch-banner"
import { FreeShippingPriceNudge } from "./notices/free-shipping-nudge"
import { CategoryHighlight } from "./products/category-highlight"
import { FeaturedProducts } from "./products/featured-products"
import { Columns, PropsChildren, Section } from "./structure/containers"
import { Footer } from "./structure/footer"

export { configOnly, nodesContextRenderer }
export type { LayoutContext } from "./types"

/** A component that is in the catalogue and not here is a type error. */
export const componentMap: { [Key in ComponentKey]: MapEntry<Key> } = {
  PropsChildren: nodesContextRenderer(PropsChildren),
  Header: nodesContextRenderer(Header),
  Footer: configOnly(Footer),
  Section: nodesContextRenderer(Section),
  Columns: nodesContextRenderer(Columns),
  VtBrand: configOnly(Brand),
  HeaderMenu: nodesContextRenderer(HeaderMenu),
  HeaderSearch: nodesContextRenderer(HeaderSearch),
  HeaderAccount: configOnly(HeaderAccount),
  HeaderCart: nodesContextRenderer(HeaderCart),
  HeaderCountry: nodesContextRenderer(HeaderCountry),
  Hero: nodesContextRenderer(Hero),
  ImageWithText: configOnly(ImageWithText),
  RichText: configOnly(RichText),
  FeatureList: configOnly(FeatureList),
  Faq: configOnly(Faq),
  VtFeedbackCard: configOnly(FeedbackCard),
  VtFeedbackCarousel: configOnly(FeedbackCarousel),
  VtFeaturedProducts: nodesContextRenderer(FeaturedProducts),
  VtCategoryHighlight: configOnly(CategoryHighlight),
  AnnouncementBar: configOnly(AnnouncementBar),
  FreeShippingPriceNudge: nodesContextRenderer(FreeShippingPriceNudge),
  CartMismatchBanner: nodesContextRenderer(CartMismatchBanner),
}
