import type { Design } from "../types"

export const pantryDesign: Design = {
  theme: {
    colors: {
      primary: "#b8430f",
      onPrimary: "#fffaf0",
      accent: "#44622d",
      background: "#fffaf0",
      surface: "#fbedd3",
      text: "#38220f",
      muted: "#6b5139",
      border: "#ecd9b8",
    },
    fonts: { heading: "fraunces", body: "dm-sans" },
    radius: 22,
    productCard: { variant: "outlined", imageShape: "square", align: "left", subtitle: true, button: true },
  },
  layout: [
    {
      AnnouncementBar: {
        config: { text: "Something new on the table.", link: { label: "See what is fresh", href: "/store" } },
      },
    },
    {
      Header: {
        config: { variant: "inline" },
        children: [
          { VtBrand: { config: { lettering: "bold", className: "text-shop-primary" } } },
          {
            HeaderMenu: {
              config: {
                links: [
                  { label: "Shop", href: "/store" },
                  { label: "Our kitchen", href: "/pages/about" },
                ],
                categories: "dropdown",
                className: "font-medium",
              },
            },
          },
          { HeaderCountry: {} },
          { HeaderSearch: { config: { display: "icon" } } },
          { HeaderAccount: { config: { display: "icon" } } },
          { HeaderCart: { config: { label: "Basket", display: "icon" } } },
        ],
      },
    },
    { CartMismatchBanner: {} },
    { FreeShippingPriceNudge: { config: { variant: "popup" } } },
    { PropsChildren: {} },
    { Footer: { config: { text: "Good things for the table, and for the people around it.", tone: "surface" } } },
  ],
  pages: {
    Home: [
      {
        Hero: {
          config: {
            variant: "split",
            eyebrow: "From our kitchen to yours",
            title: "Good things for a well-laid table",
            subtitle: "For slow breakfasts, long lunches and whoever turns up for supper.",
            button: { label: "Fill your basket", href: "/store" },
            secondButton: { label: "Meet the kitchen", href: "/pages/about" },
            artwork: "orchard",
            height: "medium",
            className: "[&_h1]:font-semibold",
          },
        },
      },
      { VtFeaturedProducts: { config: { rows: 1, heading: "Kitchen favourites", linkLabel: "See them all" } } },
      {
        VtCategoryHighlight: {
          config: {
            heading: "Browse the shelves",
            imageShape: "circle",
            tone: "surface",
            className: "[&_h2]:mx-auto ",
          },
        },
      },
      {
        ImageWithText: {
          config: {
            eyebrow: "Our kitchen",
            heading: "It starts with the season",
            text: "We pick what we would want on our own table, and we take our time about it.",
            button: { label: "Read our story", href: "/pages/about" },
            artwork: "hills",
            imageSide: "right",
            className: "md:py-24",
          },
        },
      },
      { VtFeedbackCarousel: { config: { heading: "Around the table" } } },
      {
        FeatureList: {
          config: {
            tone: "primary",
            items: [
              { icon: "sun", title: "Pick your favourites", text: "Browse the shelves and fill your basket." },
              { icon: "truck", title: "Choose your delivery", text: "See every option and price before you order." },
              { icon: "heart", title: "Lay the table", text: "Unpack, call everyone in and enjoy." },
            ],
          },
        },
      },
    ],
    Product: [{ VtFeaturedProducts: { config: { rows: 1, heading: "Goes well with" } } }],
    "page:about": [
      {
        Hero: {
          config: {
            variant: "split",
            title: "Our kitchen",
            button: { label: "" },
            artwork: "hills",
            height: "short",
            tone: "surface",
          },
        },
      },
      {
        RichText: {
          config: { text: "[Replace this with your story: who cooks, where it comes from and how it began.]" },
        },
      },
    ],
  },
  pageDetails: { about: { title: "Our kitchen" } },
}
