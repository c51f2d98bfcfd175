import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/site'

export default {
  'site.skip': 'Ir al contenido',
  'site.loading': 'Cargando',
  'site.unreachable': 'No se ha podido cargar. Comprueba tu conexión.',
  'site.menu': 'Menú',
  'site.mainMenu': 'Principal',
  'site.footerMenu': 'Pie de página',
  'site.markets': 'País e idioma',
  'site.announcements': 'Anuncios',
  'site.breadcrumbs': 'Ruta de navegación',
  'site.home': 'Inicio',
  'site.shopAll': 'Toda la tienda',
  'site.viewAll': 'Ver todo',
  'site.search': 'Buscar',
  'site.account': 'Cuenta',
  'site.cart': 'Carrito',
  'site.close': 'Cerrar',
  'search.kind.collection': 'Colección',
  'search.kind.article': 'Artículo',
  'search.kind.page': 'Página',
  'failure.code': 'Error {status}',
  'failure.retry': 'Reintentar',
  'failure.400.title': 'La solicitud es demasiado larga',
  'failure.400.text':
    'La dirección o la búsqueda es más larga de lo que admitimos. Prueba con una más corta.',
  'failure.404.title': 'No encontramos esa página',
  'failure.404.text':
    'Puede que se haya movido, que el producto se haya agotado o que la dirección tenga una errata.',
  'failure.500.title': 'Algo ha salido mal',
  'failure.500.text': 'El fallo es nuestro. Tu carrito está a salvo; inténtalo de nuevo.',
  'failure.503.title': 'Volvemos en un momento',
  'failure.503.text':
    'Ahora mismo no se puede cargar esta página. Tu carrito está a salvo; inténtalo de nuevo en un momento.',
} satisfies Partial<Translation<typeof english>>
