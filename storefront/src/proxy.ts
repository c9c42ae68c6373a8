import { PREVIEW_PARAM } from "@design/preview-protocol"
import { type NextRequest, NextResponse } from "next/server"
import { editorOrigins } from "./layout-system/preview/draft"
import { AUTH_COOKIE, CART_COOKIE, cookieOptions, COUNTRY_COOKIE, ONBOARDING_COOKIE } from "./lib/cookies"
import { defaultCountry, findRegion } from "./lib/data/regions"
import { countryOf, parseVisit, VISIT_HEADER } from "./lib/links"
import { routeOf, toSegment } from "./lib/routing"

const WITHOUT_COUNTRY =
  /^\/(?:api\/|_next\/|__nextjs|sitemaps\/|(?:health|robots\.txt|sitemap\.xml|icon\.svg|favicon\.ico)$)/
const ONE_DAY = 24 * 60 * 60

async function route(request: NextRequest): Promise<NextResponse> {
  const url = new URL(request.url)
  const { pathname } = url
  const headers = new Headers(request.headers)
  headers.set(VISIT_HEADER, pathname + url.search)
  if (WITHOUT_COUNTRY.test(pathname)) return NextResponse.next({ request: { headers } })

  const named = countryOf(pathname)
  if (named && (await findRegion(named).catch(() => undefined))) {
    const isStranger = ![AUTH_COOKIE, CART_COOKIE].some((name) => request.cookies.get(name)?.value)
    url.pathname = routeOf(parseVisit(pathname + url.search), isStranger && ["GET", "HEAD"].includes(request.method))
    const cacheControl = url.pathname.endsWith("/shared") ? "private, no-cache" : "private, no-store"
    // Next would let a CDN keep a shared page, past a change and for signed-in customers too.
    return NextResponse.rewrite(url, { headers: { "cache-control": cacheControl }, request: { headers } })
  }

  const country = await defaultCountry(request.cookies.get(COUNTRY_COOKIE)?.value).catch(() => undefined)

  if (!country) {
    url.pathname = `/${toSegment("/")}/unavailable`
    return NextResponse.rewrite(url, { status: 503, headers: { "retry-after": "10" }, request: { headers } })
  }
  url.pathname = `/${country}${pathname === "/" ? "" : pathname}`
  return NextResponse.redirect(url)
}

export async function proxy(request: NextRequest): Promise<NextResponse> {
  const { searchParams } = request.nextUrl
  const token = searchParams.get(PREVIEW_PARAM)
  const [response, framers] = await Promise.all([route(request), token ? editorOrigins(token) : ["'self'"]])

  response.headers.set("content-security-policy", `frame-ancestors ${framers.join(" ") || "'none'"}`)
  response.headers.set("x-content-type-options", "nosniff")
  if (token) {
    response.headers.set("cache-control", "private, no-store")
    response.headers.set("x-robots-tag", "noindex, nofollow")
    response.headers.set("referrer-policy", "strict-origin")
  }
  if (searchParams.get("onboarding") === "true") response.cookies.set(ONBOARDING_COOKIE, "true", cookieOptions(ONE_DAY))
  return response
}

export const config = { matcher: "/((?!_next/static/|_next/image|media/).*)" }
