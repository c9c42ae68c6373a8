import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import { EditorLoader } from "../../../components/storefront-design/editor/editor-loader"

const DesignEditorPage = (): ReactElement => {
  const { id = "" } = useParams()
  return <EditorLoader key={id} id={id} />
}

export default DesignEditorPage
