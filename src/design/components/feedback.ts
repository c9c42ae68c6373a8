import { ANYWHERE, defineComponent } from "../define-component"
import { image, list, longText, text, whole } from "../fields"
import { tone } from "./shared-fields"

const feedback = {
  quote: longText("Quote", "", "A real customer's words. The shop shows nothing until there are some."),
  author: text("Name"),
  detail: text("Detail", "", "Such as a town, or what was bought."),
  rating: whole("Stars", { min: 0, max: 5, fallback: 0 }, "0 hides them."),
  photo: image("Photo"),
}

export const VtFeedbackCard = defineComponent({
  label: "Feedback card",
  description: "One customer's words, with name and stars.",
  group: "Content",
  fits: ANYWHERE,
  fields: { ...feedback, tone },
})

export const VtFeedbackCarousel = defineComponent({
  label: "Feedback carousel",
  description: "A row of feedback cards that scrolls sideways.",
  group: "Content",
  fits: ANYWHERE,
  fields: { heading: text("Heading", "What customers say"), items: list("Feedback", feedback), tone },
})
