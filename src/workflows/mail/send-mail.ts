import { createStep, createWorkflow, StepResponse, WorkflowResponse } from "@medusajs/framework/workflows-sdk"
import { sendMail } from "../../mail/send-mail"
import type { OutgoingMail } from "../../modules/mail/types"

const sendMailStep = createStep(
  "send-mail",
  async (mail: OutgoingMail, { container }) => new StepResponse(await sendMail(container, mail)),
)

/** For a host's own mail. */
export const sendMailWorkflow = createWorkflow("send-mail", (input: OutgoingMail) => {
  return new WorkflowResponse(sendMailStep(input))
})
