import { ANYWHERE, defineComponent } from "../define-component"
import { choice, list, longText, markdown, text } from "../fields"
import { button, eyebrow, heading, picture, tone } from "./shared-fields"

const content = { group: "Content", fits: ANYWHERE } as const

export const Hero = defineComponent({
  ...content,
  label: "Hero",
  description: "A large opening section with a heading and a button.",
  fields: {
    variant: choice(
      "Style",
      ["default", "split", "banner"],
      "Centred text, text beside a picture, or a panel on a picture.",
    ),
    title: text("Heading", "Welcome to our shop"),
    subtitle: longText("Text"),
    eyebrow,
    button: button("Button", "Shop all products", "/store"),
    secondButton: button("Second button"),
    ...picture,
    height: choice("Height", ["tall", "medium", "short"]),
    tone,
  },
})

export const ImageWithText = defineComponent({
  ...content,
  label: "Image with text",
  description: "A picture beside a heading, text and a button.",
  fields: {
    heading: text("Heading", "Your heading"),
    text: markdown("Text"),
    eyebrow,
    button: button("Button"),
    ...picture,
    imageSide: choice("Side of the picture", ["left", "right"]),
    imageShape: choice("Shape of the picture", ["landscape", "square", "portrait"]),
    tone,
  },
})

export const RichText = defineComponent({
  ...content,
  label: "Rich text",
  description: "Headings, paragraphs, lists, links and images, written in Markdown.",
  fields: {
    text: markdown("Text", "", "Markdown. HTML is shown as text."),
    align: choice("Alignment", ["left", "center"]),
    size: choice("Text size", ["normal", "large"]),
    tone,
  },
})

const ICONS = [
  "check",
  "truck",
  "returns",
  "shield",
  "card",
  "chat",
  "clock",
  "gift",
  "heart",
  "star",
  "sun",
  "box",
  "document",
  "none",
] as const

export const FeatureList = defineComponent({
  ...content,
  label: "Feature list",
  description: "Short points with icons, such as delivery, returns and support.",
  fields: {
    heading,
    variant: choice("Style", ["columns", "cards", "strip"]),
    items: list(
      "Features",
      { title: text("Heading"), text: longText("Text"), icon: choice("Icon", ICONS) },
      { max: 12 },
    ),
    tone,
  },
})

export const Faq = defineComponent({
  ...content,
  label: "FAQ",
  description: "Questions that open to show their answers.",
  fields: {
    heading: text("Heading", "Questions and answers"),
    items: list("Questions", { question: text("Question"), answer: markdown("Answer") }, { max: 50 }),
    tone,
  },
})
