import { ANYWHERE, defineComponent } from "../define-component"
import { choice, longText, text } from "../fields"

export const Hero = defineComponent({
  label: "Hero",
  description: "A large opening section with a heading and a button.",
  group: "Content",
  fits: ANYWHERE,
  fields: {
    variant: choice("Style", ["default", "split", "banner"]),
    title: text("Heading", "Welcome to our shop"),
    subtitle: longText("Text"),
  },
})
