"use server"

import { cookies } from "next/headers"
import { cookieOptions, NUDGE_COOKIE } from "../cookies"

const ONE_DAY = 24 * 60 * 60

export async function dismissNudge(): Promise<void> {
  const jar = await cookies()
  jar.set(NUDGE_COOKIE, "dismissed", cookieOptions(ONE_DAY))
}
