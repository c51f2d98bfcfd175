/** Brings back what "Load more" had added to a list, after Back, Forward or a reload. */
export default defineNuxtPlugin((nuxtApp) => {
  const loadScript = () => import('../components/listing/more-pages')

  useRouter().beforeResolve(async (to) => {
    if (nuxtApp.isHydrating || !history.state?.morePages) return
    const { restoreBefore } = await loadScript()
    await restoreBefore(to)
  })

  if (!history.state?.morePages) return
  nuxtApp.hooks.hookOnce('app:suspense:resolve', async () => {
    const { restoreAfterReload } = await loadScript()
    await restoreAfterReload()
  })
})
