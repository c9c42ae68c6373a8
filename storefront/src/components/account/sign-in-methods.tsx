import type { ReactNode } from "react"
import { connectFacebook, disconnectFacebook } from "@/lib/account/actions/facebook"
import { askForOwnReset } from "@/lib/account/actions/password"
import { isFacebookOffered, listSignInMethods } from "@/lib/account/data"
import type { FormAction } from "@/lib/forms"
import { ActionForm } from "../form/action-form"
import { Button } from "../ui/button"

type MethodProps = { name: string; status: string; action: FormAction; button?: string }

function Method({ name, status, action, button }: MethodProps): ReactNode {
  return (
    <li>
      <ActionForm action={action} className="flex flex-wrap items-center justify-between gap-4 p-5 text-sm">
        <div className="flex-1 basis-52">
          <p className="font-medium">{name}</p>
          <p className="text-shop-muted">{status}</p>
        </div>
        {button && (
          <Button type="submit" variant="secondary" size="small">
            {button}
          </Button>
        )}
      </ActionForm>
    </li>
  )
}

export async function SignInMethods(): Promise<ReactNode> {
  const [methods, isOffered] = await Promise.all([listSignInMethods(), isFacebookOffered()])
  const password = methods.find(({ provider }) => provider === "emailpass")
  const facebook = methods.find(({ provider }) => provider === "facebook")
  const connected = facebook?.label ? `Connected as ${facebook.label}.` : "Connected."
  const isOnlyWayIn = methods.length === 1
  return (
    <ul className="rounded-shop divide-y border">
      <Method
        name="Password"
        status={password ? "To change it, we mail you a link." : "Not set. We mail you a link to choose one."}
        action={askForOwnReset}
        button={password ? "Change password" : "Set a password"}
      />
      {facebook && (
        <Method
          name="Facebook"
          status={
            isOnlyWayIn ? `${connected} It is your only way in, so set a password before you disconnect it.` : connected
          }
          action={disconnectFacebook}
          button={isOnlyWayIn ? undefined : "Disconnect Facebook"}
        />
      )}
      {!facebook && isOffered && (
        <Method name="Facebook" status="Not connected." action={connectFacebook} button="Connect Facebook" />
      )}
    </ul>
  )
}
