import type { PageState } from '#vetrina/composables/usePage'

export async function prepare(_page: PageState): Promise<void> {}
