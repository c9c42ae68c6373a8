import type { CardForm } from "@helpers/payment-methods"
import type { Appearance, Stripe } from "@stripe/stripe-js"
import { loadStripe } from "@stripe/stripe-js/pure"

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
  )
}

/** Stripe's loader takes a `window.Stripe` that is there already, which is how a simulator stands in. */
export async function openStripe({
  publishable_key,
  js_url,
}: Pick<CardForm, "publishable_key" | "js_url">): Promise<Stripe> {
  if (js_url && !window.Stripe) await loadScript(js_url)
  const stripe = js_url && !window.Stripe ? null : await loadStripe(publishable_key)
  if (!stripe) throw new Error("Stripe.js did not load.")
  return stripe
}

/** Stripe's frame cannot read the page's CSS, so it is given the theme's values. */
export function appearanceOf(element: HTMLElement): Appearance {
  const style = getComputedStyle(element)
  const token = (name: string): string => style.getPropertyValue(name).trim()
  return {
    variables: {
      colorPrimary: token("--shop-primary"),
      colorBackground: token("--shop-background"),
      colorText: token("--shop-text"),
      fontSizeBase: "16px",
    },
  }
}
