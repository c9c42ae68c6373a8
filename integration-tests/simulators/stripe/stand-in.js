// Stands in for Stripe.js, with the calls of a Payment Element that is shown before there is a PaymentIntent.
{
  const origin = new URL(document.currentScript.src).origin
  const misuse = (message) => Object.assign(new Error(message), { name: "IntegrationError" })

  function openFrame(parent, src, title, onMessage) {
    const frame = Object.assign(document.createElement("iframe"), { src, title })
    addEventListener("message", ({ source, data }) => source && source === frame.contentWindow && onMessage(data))
    parent.append(frame)
    return frame
  }

  function createElements(call, options) {
    if (options.mode !== "payment" || !Number.isInteger(options.amount) || !/^[a-z]{3}$/.test(options.currency))
      throw misuse("elements() needs a mode, a whole amount, and a currency in lower case.")
    const listeners = {}
    const state = { options, way: "", isSubmitted: false }
    let frame

    const element = {
      on: (name, listener) => ((listeners[name] = listener), element),
      destroy: () => frame?.remove(),
      async mount(parent) {
        const { error } = await call("elements/sessions", { amount: options.amount, currency: options.currency })
        if (error) return listeners.loaderror?.({ error })
        let isReady = false
        frame = openFrame(
          parent,
          `${origin}/card/${options.captureMethod}`,
          "Secure payment input frame",
          ({ way, height }) => {
            frame.style.height = `${height}px`
            if (!isReady) listeners.ready?.({})
            if (way !== state.way) listeners.change?.({ complete: Boolean(way) })
            isReady = true
            state.way = way
          },
        )
        frame.style.width = "100%"
      },
    }
    return {
      state,
      create: () => element,
      update: async (changes) => void Object.assign(options, changes),
      async submit() {
        const message = "Your card details are incomplete."
        state.isSubmitted = Boolean(state.way)
        if (!state.way) frame.contentWindow.postMessage(message, origin)
        return state.way ? {} : { error: { type: "validation_error", message } }
      },
    }
  }

  function askBank(url) {
    const dialog = Object.assign(document.createElement("dialog"), { ariaLabel: "3-D Secure" })
    dialog.style.cssText = "margin:auto;border-radius:8px"
    dialog.addEventListener("cancel", (event) => event.preventDefault())
    document.body.append(dialog)
    return new Promise((resolve) => {
      openFrame(dialog, url, "3-D Secure", () => resolve(dialog.remove())).style.cssText =
        "width:min(26rem,85vw);height:15rem"
      dialog.showModal()
    })
  }

  window.Stripe = (key) => {
    const call = async (path, fields) =>
      (
        await fetch(`${origin}/browser/${path}`, { method: "POST", body: new URLSearchParams({ key, ...fields }) })
      ).json()

    async function confirmPayment({ elements: { state }, clientSecret: client_secret, confirmParams, redirect }) {
      if (!state.isSubmitted) throw misuse("elements.submit() must be called before stripe.confirmPayment().")
      if (redirect !== "if_required" || !URL.canParse(confirmParams.return_url))
        throw misuse("A full return_url is needed.")
      state.isSubmitted = false
      const { amount, currency, captureMethod: capture_method } = state.options
      const shown = { amount, currency, capture_method, way: state.way, return_url: confirmParams.return_url }
      let intent = await call("confirm", { client_secret, ...shown })
      const bank = intent.next_action?.redirect_to_url
      if (bank?.return_url) return new Promise(() => location.assign(bank.url))
      if (bank) intent = await askBank(bank.url).then(() => call("retrieve", { client_secret }))
      const error = intent.error ?? intent.last_payment_error
      return error ? { error } : { paymentIntent: intent }
    }
    return { elements: (options) => createElements(call, options), confirmPayment }
  }
}
