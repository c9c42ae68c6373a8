import { container } from "@medusajs/framework"
import type {
  DeletePaymentInput,
  DeletePaymentOutput,
  GetPaymentStatusInput,
  GetPaymentStatusOutput,
  InitiatePaymentInput,
  InitiatePaymentOutput,
  RefundPaymentInput,
  RefundPaymentOutput,
} from "@medusajs/framework/types"
import { MathBN, MedusaError, PaymentSessionStatus } from "@medusajs/framework/utils"
import { z } from "@medusajs/framework/zod"
import { PAYMENTS_MODULE } from "../../modules/payments"
import type PaymentsModuleService from "../../modules/payments/service"
import { captureMethodOf } from "../../modules/payments/types"
import { amountRefusal, toStripeAmount } from "./amounts"
import { listRefunds, refundKeyOf, stripeClient, stripeErrorOf } from "./client"
import { explainToShopper, refusal, rethrowForMerchant } from "./errors"
import { OfficialStripeProvider } from "./official"
import { type StripeOptions, stripeOptionsSchema } from "./options"
import { releaseIntent } from "./release"

/** Medusa's provider, with the cases mended in which it would take a wrong amount or keep money without an order. */
export class StripeProviderService extends OfficialStripeProvider {
  static validateOptions(options: Record<string, unknown>): void {
    const { error } = stripeOptionsSchema.safeParse(options)
    if (error)
      throw new MedusaError(MedusaError.Types.INVALID_DATA, `Stripe provider options: ${z.prettifyError(error)}`)
  }

  constructor(dependencies: unknown, options: StripeOptions) {
    super(dependencies, { ...options, automaticPaymentMethods: true })
    this.stripe_ = stripeClient(options)
  }

  /** `data` is the shopper's, and Medusa would hand it to Stripe. */
  async initiatePayment({ data, ...input }: InitiatePaymentInput): Promise<InitiatePaymentOutput> {
    const reason = amountRefusal(MathBN.convert(input.amount).toNumber(), input.currency_code)
    if (reason) throw refusal(`${reason} Pay another way, or contact the shop.`)
    // A provider's own container has no other module.
    const { capture } = await container.resolve<PaymentsModuleService>(PAYMENTS_MODULE).getSettings()
    return super.initiatePayment({
      ...input,
      data: { session_id: data?.session_id, capture_method: captureMethodOf(capture) },
    })
  }

  /** Medusa would take a fault at Stripe for a session, though nothing can be paid with it. */
  handleStripeError(error: unknown): unknown {
    // Medusa replaces a customer that Stripe has lost.
    if (stripeErrorOf(error)?.param === "customer") return super.handleStripeError(error)
    throw explainToShopper(error)
  }

  /** Whatever the method, an order is placed while its payment settles. */
  async getPaymentStatus(input: GetPaymentStatusInput): Promise<GetPaymentStatusOutput> {
    const result = await super.getPaymentStatus(input)
    return result.data?.status === "processing"
      ? { ...result, status: PaymentSessionStatus.PENDING_AUTHORIZATION }
      : result
  }

  /** The session is the only trace of a payment, so it may not go while Stripe has the money. */
  async deletePayment({ data }: DeletePaymentInput): Promise<DeletePaymentOutput> {
    if (typeof data?.id === "string") await releaseIntent(this.stripe_, data.id).catch(rethrowForMerchant)
    return { data }
  }

  /** A refund that Stripe already has under this key, from its dashboard or a lost answer, is not made again. */
  async refundPayment({ amount, data, context }: RefundPaymentInput): Promise<RefundPaymentOutput> {
    const [payment_intent, currency, key] = [data?.id, data?.currency, context?.idempotency_key].map(String)
    const refunds = await listRefunds(this.stripe_, payment_intent).catch(rethrowForMerchant)
    if (refunds.some((refund) => refundKeyOf(refund) === key)) return { data }

    const major = MathBN.convert(amount).toNumber()
    const reason = amountRefusal(major, currency)
    if (reason) throw new MedusaError(MedusaError.Types.NOT_ALLOWED, `${reason} Change the amount of the refund.`)
    const refund = { payment_intent, amount: toStripeAmount(major, currency), metadata: { medusa_refund: key } }
    await this.stripe_.refunds.create(refund, { idempotencyKey: key }).catch(rethrowForMerchant)
    return { data }
  }
}
