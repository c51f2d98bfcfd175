export default {
  'checks.title': 'Revisión del contenido',
  'checks.clean': 'No hay nada que corregir.',
  'checks.link': 'Enlaces rotos',
  'checks.gone': 'Productos y colecciones que ya no existen',
  'checks.clash': 'Direcciones en conflicto',
  'checks.form': 'Formularios sin destino',
  'checks.alt': 'Imágenes sin texto alternativo',
  'checks.translation': 'Traducciones pendientes',
  'checks.expired': 'Campañas caducadas',
  'checks.unchecked': 'No se ha podido comprobar',
}
