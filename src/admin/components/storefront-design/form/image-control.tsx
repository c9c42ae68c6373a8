import { ArrowUpTray } from "@medusajs/icons"
import { Button, Hint, Input } from "@medusajs/ui"
import { useMutation } from "@tanstack/react-query"
import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from "react"
import { isSafeImageUrl } from "../../../../design/safe-values"
import { useDebounced } from "../../../hooks/use-debounced"
import { useErrorMessage } from "../../../hooks/use-error-message"
import { sdk } from "../../../lib/sdk"
import { useDesignText } from "../use-design-text"
import type { TextControlProps } from "./field-props"

const IMAGE_TYPES = ["image/jpeg", "image/png", "image/webp", "image/avif", "image/gif", "image/svg+xml"]
const MAX_MEGABYTES = 20

async function uploadImage(file: File): Promise<string> {
  const [{ url }] = (await sdk.admin.upload.create({ files: [file] })).files
  // A file on the backend is kept by its path, so that the design survives a change of the backend's address.
  const address = new URL(url, window.location.origin)
  return address.origin === window.location.origin ? address.pathname : address.href
}

export function ImageControl({ input, value, onChange }: TextControlProps): ReactElement {
  const { t } = useDesignText()
  const messageOf = useErrorMessage()
  const chooser = useRef<HTMLInputElement>(null)
  const [refusal, setRefusal] = useState<string>()
  const [broken, setBroken] = useState<string>()
  const shown = useDebounced(value, 300)
  const upload = useMutation({ mutationFn: uploadImage })

  // Through an effect, so that the address joins the settings as they are when the upload ends.
  const onUploaded = useEffectEvent(onChange)
  useEffect(() => {
    if (upload.data) onUploaded(upload.data)
  }, [upload.data])

  const choose = (file: File): void => {
    const isAccepted = IMAGE_TYPES.includes(file.type) && file.size <= MAX_MEGABYTES * 1024 * 1024
    setRefusal(isAccepted ? undefined : t("form.badImage", { megabytes: MAX_MEGABYTES }))
    if (isAccepted) upload.mutate(file)
  }
  const failure = refusal ?? (upload.error ? messageOf(upload.error) : broken === value && t("form.brokenImage"))

  return (
    <div className="flex flex-col gap-y-1.5">
      {shown && shown !== broken && isSafeImageUrl(shown) && (
        <img
          src={shown}
          alt=""
          className="bg-ui-bg-subtle h-28 w-full rounded-md border object-contain"
          onError={() => setBroken(shown)}
        />
      )}
      <Input
        {...input}
        size="small"
        placeholder={t("form.imageAddress")}
        value={value}
        onChange={(event) => onChange(event.target.value.trim())}
      />
      <div className="flex gap-x-2">
        <Button size="small" variant="secondary" isLoading={upload.isPending} onClick={() => chooser.current?.click()}>
          <ArrowUpTray /> {t("form.upload")}
        </Button>
        {value && (
          <Button size="small" variant="transparent" onClick={() => onChange("")}>
            {t("form.remove")}
          </Button>
        )}
      </div>
      <input
        ref={chooser}
        hidden
        type="file"
        accept={IMAGE_TYPES.join(",")}
        onChange={({ target }) => {
          if (target.files?.[0]) choose(target.files[0])
          target.value = ""
        }}
      />
      {failure && (
        <Hint role="alert" variant="error">
          {failure}
        </Hint>
      )}
    </div>
  )
}
