import type { Design } from "../types"

export const editorialDesign: Design = {
  theme: {
    colors: {
      primary: "#1a1714",
      onPrimary: "#fbf9f5",
      accent: "#8a4b32",
      background: "#fbf9f5",
      surface: "#f1ece3",
      text: "#1a1714",
      muted: "#625a51",
      border: "#e0d8cb",
    },
    fonts: { heading: "playfair-display", body: "dm-sans" },
    radius: 0,
    productCard: { variant: "plain", size: "large", align: "center" },
  },
  layout: [
    {
      AnnouncementBar: {
        config: { text: "The new season is here.", link: { label: "Take a look", href: "/store" }, tone: "inverse" },
      },
    },
    {
      Header: {
        config: { variant: "centered" },
        children: [
          { HeaderCountry: { config: { position: "left" } } },
          { VtBrand: { config: { lettering: "heading" } } },
          {
            HeaderMenu: {
              config: {
                variant: "links",
                position: "below",
                links: [{ label: "Shop all", href: "/store" }],
                className: "lg:[&_nav>*]:text-xs lg:[&_nav>*]:tracking-[0.14em] lg:[&_nav>*]:uppercase",
              },
            },
          },
          { HeaderSearch: { config: { display: "icon" } } },
          { HeaderAccount: { config: { display: "icon" } } },
          { HeaderCart: { config: { label: "Bag", display: "icon" } } },
        ],
      },
    },
    { CartMismatchBanner: {} },
    { PropsChildren: {} },
    { Footer: { config: { text: "Considered pieces, chosen to be kept.", tone: "inverse" } } },
  ],
  pages: {
    Home: [
      {
        Hero: {
          config: {
            variant: "banner",
            eyebrow: "The new collection",
            title: "A study in quiet form",
            subtitle: "Soft lines, honest materials and nothing to spare.",
            button: { label: "Discover the collection", href: "/store" },
            artwork: "drape",
          },
        },
      },
      {
        RichText: {
          config: {
            text: "We believe in fewer things, chosen slowly and worn in by everyday life.",
            align: "center",
            size: "large",
            className: "md:pt-28 md:pb-16",
          },
        },
      },
      {
        VtFeaturedProducts: {
          config: { source: "newest", heading: "Just in", limit: 6, variant: "carousel", linkLabel: "Shop all" },
        },
      },
      {
        ImageWithText: {
          config: {
            eyebrow: "The house",
            heading: "Made to outlast the season",
            text: "Every collection begins with a material and a silhouette. What follows is editing, until only the essential is left.",
            button: { label: "Our story", href: "/pages/about" },
            artwork: "arches",
            imageShape: "square",
            tone: "surface",
          },
        },
      },
      { VtCategoryHighlight: { config: { heading: "The edit", variant: "feature", limit: 3, className: "md:py-24" } } },
    ],
    Product: [
      {
        VtFeaturedProducts: {
          config: { source: "newest", heading: "Also in the collection", limit: 6, variant: "carousel" },
        },
      },
    ],
    "page:about": [
      { RichText: { config: { text: "[Replace this with your story: who you are, what you make and why.]" } } },
    ],
  },
  pageDetails: { about: { title: "Our story" } },
}
