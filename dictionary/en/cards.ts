export default {
  'rating.value': 'Rated {value} out of {max}',
  'rating.count': { one: '{count} review', other: '{count} reviews' },
  'card.saving': 'Save {percent}',
  'card.savingUpTo': 'Save up to {percent}',
  'card.moreValues': '{count} more',
  'listing.loadMore': 'Load more',
  'listing.shown': 'Showing {first}–{last} of {total}',
  'listing.loadFailed': 'More products could not be loaded. Please try again.',
}
