import type { Design } from "../types"

const service = {
  variant: "strip",
  items: [
    { icon: "box", title: "Live availability", text: "Stock shown on every item" },
    { icon: "truck", title: "Clear delivery costs", text: "Shown before you order" },
    { icon: "document", title: "Order history", text: "Kept in your account" },
    { icon: "check", title: "Guest checkout", text: "No account needed" },
  ],
}

export const tradeDesign: Design = {
  theme: {
    colors: {
      primary: "#0b4f9e",
      onPrimary: "#ffffff",
      accent: "#08727a",
      background: "#ffffff",
      surface: "#f1f5f9",
      text: "#0f2238",
      muted: "#4a5b70",
      border: "#d7e0ea",
    },
    fonts: { heading: "ibm-plex-sans", body: "ibm-plex-sans" },
    radius: 4,
    productCard: {
      variant: "outlined",
      size: "small",
      imageShape: "square",
      align: "left",
      sku: true,
      stock: true,
      button: true,
    },
  },
  layout: [
    {
      AnnouncementBar: {
        config: {
          text: "Supplies for practices, workshops and offices.",
          link: { label: "Ordering and delivery", href: "/pages/ordering" },
          tone: "inverse",
        },
      },
    },
    {
      Header: {
        config: { variant: "stacked", tone: "primary" },
        children: [
          { VtBrand: { config: { lettering: "bold" } } },
          { HeaderSearch: { config: { placeholder: "Search the catalogue" } } },
          { HeaderCountry: {} },
          { HeaderAccount: {} },
          { HeaderCart: {} },
          { HeaderMenu: { config: { links: [{ label: "All products", href: "/store" }], className: "font-medium" } } },
        ],
      },
    },
    { CartMismatchBanner: {} },
    { FreeShippingPriceNudge: { config: { variant: "inline" } } },
    { PropsChildren: {} },
    {
      Footer: {
        config: {
          text: "Everyday supplies for professional buyers.",
          columns: [
            {
              title: "Your account",
              links: [
                { label: "Account", href: "/account" },
                { label: "Cart", href: "/cart" },
              ],
            },
          ],
          tone: "inverse",
        },
      },
    },
  ],
  pages: {
    Home: [
      {
        Hero: {
          config: {
            variant: "split",
            height: "short",
            eyebrow: "Trade supplies",
            title: "Everything your team needs, in one order",
            subtitle: "Check price and availability at a glance, and order straight from the list.",
            button: { label: "Browse the catalogue", href: "/store" },
            secondButton: { label: "Your account", href: "/account" },
            artwork: "shelves",
            tone: "surface",
            className: "py-8",
          },
        },
      },
      { FeatureList: { config: service } },
      {
        VtCategoryHighlight: {
          config: {
            heading: "Shop by department",
            limit: 8,
            imageShape: "thumbnail",
            className: "pt-10 pb-4 [&_h2]:text-xl [&_h2]:font-semibold",
          },
        },
      },
      {
        VtFeaturedProducts: {
          config: {
            source: "newest",
            heading: "New in the catalogue",
            limit: 6,
            linkLabel: "Full catalogue",
            className: "pt-8 [&_h2]:text-xl [&_h2]:font-semibold",
          },
        },
      },
      {
        Columns: {
          config: {
            widths: "wide-last",
            align: "top",
            tone: "surface",
            className: "py-12 [&_h2]:text-xl [&_h2]:font-semibold",
          },
          children: [
            {
              RichText: {
                config: {
                  text: "## Ordering, made simple\n\nAnswers for first-time buyers. There is more under [Ordering and delivery](/pages/ordering).",
                },
              },
            },
            {
              Faq: {
                config: {
                  heading: "",
                  items: [
                    {
                      question: "Do I need an account to order?",
                      answer:
                        "No. An [account](/account) keeps your addresses and past orders, and you can also check out as a guest.",
                    },
                    {
                      question: "How do I know that an item is in stock?",
                      answer: "Each item shows its availability, and your cart checks it again before you order.",
                    },
                    {
                      question: "What does delivery cost?",
                      answer: "Checkout lists the options for your address, with their prices.",
                    },
                  ],
                },
              },
            },
          ],
        },
      },
    ],
    Product: [
      { FeatureList: { config: service } },
      { VtFeaturedProducts: { config: { source: "newest", heading: "More from the catalogue", limit: 6 } } },
    ],
    "page:ordering": [
      {
        RichText: {
          config: {
            text: "## Delivery\n\n[Replace this with your delivery times and areas.]\n\n## Returns\n\n[Replace this with your terms for returns.]",
          },
        },
      },
    ],
  },
  pageDetails: { ordering: { title: "Ordering and delivery" } },
}
