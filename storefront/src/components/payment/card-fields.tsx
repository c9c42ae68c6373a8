"use client"

import type { CardForm } from "@helpers/payment-methods"
import type { StripeError } from "@stripe/stripe-js"
import { type ReactNode, use, useEffect, useRef } from "react"
import { CARD_READY, PAY_BUTTON, type PaymentStep } from "@/lib/payment/types"
import { FormContext } from "../form/form-context"
import { Button } from "../ui/button"
import { Notice } from "../ui/notice"
import { setCardProgress } from "./card-progress"
import { confirmCard } from "./confirm-card"
import { usePaymentElement } from "./use-payment-element"

/** Stripe's card form. It pays when the surrounding form's action answers with a payment. */
export function CardFields({ providerId, card }: { providerId: string; card: CardForm }): ReactNode {
  const host = useRef<HTMLDivElement>(null)
  const { mounted, isComplete, failure, retry } = usePaymentElement(host, card)
  const { payment } = use(FormContext) as { payment?: PaymentStep }
  const checked = useRef<Promise<{ error?: StripeError }>>(undefined)

  useEffect(() => {
    const form = host.current?.closest("form")
    const check = ({ submitter }: SubmitEvent): void => {
      if (!form || submitter?.getAttribute("name") !== PAY_BUTTON) return
      setCardProgress({})
      // A wallet's sheet opens only during the click itself.
      if (new FormData(form).get("provider") === providerId) checked.current = mounted?.elements.submit()
    }
    // The Back button can bring the page back as it was left, in the middle of paying.
    const reset = (): void => setCardProgress({})
    form?.addEventListener("submit", check)
    window.addEventListener("pageshow", reset)
    return () => {
      form?.removeEventListener("submit", check)
      window.removeEventListener("pageshow", reset)
      reset()
    }
  }, [mounted, providerId])

  useEffect(() => {
    if (!payment || !mounted || !checked.current) return
    void confirmCard(mounted, payment, checked.current)
    checked.current = undefined
  }, [payment, mounted])

  return (
    <>
      <div ref={host} hidden={failure !== undefined} />
      {isComplete && <input type="hidden" name={CARD_READY} value="yes" />}
      {failure !== undefined ? (
        <Notice kind="error">
          <p className="mb-3">
            The card form could not be loaded. {failure || "Check your connection, and any content blocker."}
          </p>
          <Button type="button" variant="secondary" size="small" onClick={retry}>
            Try again
          </Button>
        </Notice>
      ) : (
        !mounted && (
          <p role="status" className="text-shop-muted min-h-24">
            Loading the card form…<noscript> It needs JavaScript. Turn that on, or pay another way.</noscript>
          </p>
        )
      )}
    </>
  )
}
