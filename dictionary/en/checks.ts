export default {
  'checks.title': 'Content check',
  'checks.clean': 'Nothing needs attention.',
  'checks.link': 'Links that lead nowhere',
  'checks.gone': 'Products and collections that are gone',
  'checks.clash': 'Clashing addresses',
  'checks.form': 'Forms with no endpoint',
  'checks.alt': 'Pictures with no alt text',
  'checks.translation': 'Missing translations',
  'checks.expired': 'Expired campaigns',
  'checks.unchecked': 'Could not be checked',
}
