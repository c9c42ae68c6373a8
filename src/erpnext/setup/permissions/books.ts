import type { Permission } from "../../admin-api"

export const BOOK_PERMISSIONS: Permission[] = []
