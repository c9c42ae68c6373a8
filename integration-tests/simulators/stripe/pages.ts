import { formatStripeAmount } from "../../../src/providers/stripe/amounts"
import { WAYS_TO_PAY } from "./payments"
import type { Intent } from "./world"

const STYLE = `body{margin:0;font:15px/1.4 system-ui,sans-serif;color:#1a1a1a;background:#fff}main{display:grid;gap:12px;padding:4px}
  .page{max-width:26rem;margin:auto;padding:32px 20px}label{display:grid;gap:4px}p,h1{margin:0}small{color:#555}[hidden]{display:none}
  input,select,button{font:inherit;font-size:16px;box-sizing:border-box;width:100%;height:44px;padding:0 12px;border:1px solid #767676;border-radius:6px;background:#fff}
  #card,form{display:grid;grid-template-columns:1fr 1fr;gap:12px}#card>:first-child{grid-column:1/3}#card[hidden]{display:none}[role=alert]{color:#b00020}`

const html = (title: string, body: string): string =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title><style>${STYLE}</style>${body}</html>`

const spaced = (number: string): string => number.replace(/(.{4})(?=.)/g, "$1&nbsp;")

/** The frame in which Stripe's Payment Element would ask for the card. */
export const cardPage = (canRedirect: boolean): string =>
  html(
    "Card details",
    `<main aria-label="Card details">
      <label ${canRedirect ? "" : "hidden"}>Pay with <select><option value="">Card<option value="${WAYS_TO_PAY.redirect}">Online banking</select></label>
      <div id="card">
        <label>Card number <input inputmode="numeric" autocomplete="off" pattern="(\\d *){16}" required></label>
        <label>Expiry date <input placeholder="MM / YY" autocomplete="off" pattern="\\d\\d ?/? ?\\d\\d" required></label>
        <label>Security code <input inputmode="numeric" autocomplete="off" pattern="\\d{3,4}" required></label>
      </div>
      <p role="alert"></p>
      <small>Simulated Stripe. ${spaced(WAYS_TO_PAY.accepted)} is accepted, ${spaced(WAYS_TO_PAY.declined)} is declined, and
        ${spaced(WAYS_TO_PAY.secure)} asks for 3-D Secure. Any date and code will do.</small>
    </main>
    <script>
      const [other, alert, inputs] = [document.querySelector("select"), document.querySelector("[role=alert]"), [...document.querySelectorAll("input")]]
      function report() {
        card.hidden = Boolean(other.value)
        const way = other.value || (inputs.every((input) => input.validity.valid) ? inputs[0].value.replaceAll(" ", "") : "")
        parent.postMessage({ way, height: document.body.scrollHeight }, "*")
      }
      addEventListener("input", () => ((alert.textContent = ""), report()))
      addEventListener("message", ({ data }) => ((alert.textContent = data), report()))
      new ResizeObserver(report).observe(document.body)
    </script>`,
  )

export const bankPage = ({ amount, currency }: Intent): string =>
  html(
    "Simulated bank",
    `<main class="page" aria-label="Simulated bank"><h1>Simulated bank</h1><p>Confirm the payment of ${formatStripeAmount(amount, currency)}.</p>
      <form method="post"><button name="answer" value="fail">Fail</button><button name="answer" value="complete">Complete</button></form></main>`,
  )

export const BANK_DONE_PAGE = html("Simulated bank", `<script>parent.postMessage({ isAnswered: true }, "*")</script>`)

/** Stands for the payment's page in Stripe's dashboard. */
export const dashboardPage = ({ id, amount, currency, status }: Intent): string =>
  html(
    "Simulated Stripe",
    `<main class="page"><h1>Simulated Stripe</h1><p>${id}</p><p>${formatStripeAmount(amount, currency)}: ${status}</p></main>`,
  )
