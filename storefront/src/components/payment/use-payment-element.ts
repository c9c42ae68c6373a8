import type { CardForm } from "@helpers/payment-methods"
import type { Stripe, StripeElements, StripePaymentElement } from "@stripe/stripe-js"
import { type RefObject, useEffect, useEffectEvent, useState } from "react"
import { appearanceOf, openStripe } from "./load-stripe"

export type MountedCard = { stripe: Stripe; elements: StripeElements }

type ElementState = { mounted?: MountedCard; isComplete?: boolean; failure?: string }

/** Mounts Stripe's Payment Element without a payment: that is only made when the shopper orders. */
export function usePaymentElement(
  host: RefObject<HTMLElement | null>,
  card: CardForm,
): ElementState & { retry: () => void } {
  const { publishable_key, js_url, amount, currency, capture_method: captureMethod } = card
  const [state, setState] = useState<ElementState>({})
  const [attempt, setAttempt] = useState(0)

  const mount = useEffectEvent((stripe: Stripe, into: HTMLElement): StripePaymentElement => {
    const elements = stripe.elements({
      mode: "payment",
      amount,
      currency,
      captureMethod,
      appearance: appearanceOf(into),
    })
    const element = elements.create("payment", { fields: { billingDetails: { address: "if_required" } } })
    element.on("ready", () => setState({ mounted: { stripe, elements } }))
    element.on("change", ({ complete }) => setState((state) => ({ ...state, isComplete: complete })))
    element.on("loaderror", ({ error }) => setState({ failure: error.message ?? "" }))
    element.mount(into)
    return element
  })

  // An element that failed, as for a total under Stripe's minimum, is tried again with the next total.
  const [failedAmount, setFailedAmount] = useState<number>()
  const retry = (): void => {
    setState({})
    setFailedAmount(undefined)
    setAttempt(attempt + 1)
  }
  if (state.failure !== undefined && failedAmount === undefined) setFailedAmount(amount)
  else if (state.failure !== undefined && failedAmount !== amount) retry()

  useEffect(() => {
    let element: StripePaymentElement | undefined
    let isCurrent = true
    openStripe({ publishable_key, js_url })
      .then((stripe) => (element = isCurrent && host.current ? mount(stripe, host.current) : undefined))
      .catch(() => isCurrent && setState({ failure: "" }))
    return () => {
      isCurrent = false
      element?.destroy()
    }
  }, [host, publishable_key, js_url, attempt])

  useEffect(() => {
    void state.mounted?.elements.update({ amount, currency, captureMethod })
  }, [state.mounted, amount, currency, captureMethod])

  return { ...state, retry }
}
