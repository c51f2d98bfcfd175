/** Quick shop opens with the options of the link that opened it, as the product's page would. */
export default defineNuxtPlugin(() => {
  const options = useState<string | undefined>('quick-shop-options')
  document.addEventListener(
    'click',
    ({ target }) => {
      const link = target instanceof Element ? target.closest('[data-quick-shop]') : null
      if (link) options.value = link.getAttribute('href')?.split('?')[1]
    },
    { capture: true },
  )
})
