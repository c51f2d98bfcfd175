import { getRequestURL } from 'h3'
import { Refusal } from '../../lib/http/body'
import { defineEndpoint } from '../../lib/http/endpoint'
import { menuProducts } from '../../lib/views/menus'

/** The products of a mega menu, which `menu` names. */
export default defineEndpoint(
  async (event) => {
    const menuId = getRequestURL(event).searchParams.get('menu') ?? ''
    const products = await menuProducts(menuId)
    if (!products) throw new Refusal(404, 'NOT_FOUND', 'There is no such menu.')
    return { products }
  },
  { shared: true },
)
