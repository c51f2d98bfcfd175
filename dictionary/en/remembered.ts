export default {
  'wishlist.title': 'Wishlist',
  'wishlist.save': 'Save to wishlist',
  'wishlist.empty': 'Nothing saved yet',
  'wishlist.about': 'Press the heart on a product to keep it here, in this browser.',
  'wishlist.needsScript': 'The wishlist is kept in your browser, and needs JavaScript.',
  'wishlist.full': 'Your wishlist is full. Remove something first.',
  'wishlist.notStored':
    'This browser does not let us store your wishlist, so it lasts for this visit only.',
  'wishlist.unavailable': 'Saved products that are not sold here at present: {count}',
  'remembered.unreachable': 'We can’t load these products just now. Your list is safe.',
  'remembered.recent': 'Recently viewed',
  'remembered.clear': 'Clear',
}
