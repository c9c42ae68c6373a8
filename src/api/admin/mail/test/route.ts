import type { AuthenticatedMedusaRequest, MedusaResponse } from "@medusajs/framework/http"
import { mailToAdmin } from "../mail-to-admin"

export async function POST(req: AuthenticatedMedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ to: await mailToAdmin(req, { subject: "Test mail", paragraphs: ["Your shop can send mail."] }) })
}
