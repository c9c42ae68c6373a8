// Read at each call, so that one build serves any address.

function address(value: string | undefined, fallback: string): string {
  return (value || fallback).replace(/\/+$/, "")
}

/** The backend as a browser reaches it. */
export function backendUrl(): string {
  return address(process.env.BACKEND_URL, "http://localhost:9000")
}

export function internalBackendUrl(): string {
  return address(process.env.BACKEND_INTERNAL_URL, backendUrl())
}

export function storefrontUrl(): string {
  return address(process.env.STOREFRONT_URL, "http://localhost:8000")
}

export function configuredPublishableKey(): string | undefined {
  return process.env.PUBLISHABLE_KEY || undefined
}

export function designFile(): string | undefined {
  return process.env.DESIGN_FILE || undefined
}
