import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'article_list',
  name: 'Article list',
  icon: '📰',
  group: 'Text',
  hint: 'The latest articles, those of one topic, or the ones you pick.',
  placement: ['section'],
  interactive: false,
  titleField: 'heading',
  fields: {
    heading: field.string('Heading'),
    topic: field.record('Topic', ['topic'], { hint: 'Leave empty for the latest of all topics.' }),
    articles: field.records('Articles', ['article'], {
      max: 12,
      hint: 'Picked articles are shown in this order, instead of the latest.',
    }),
    limit: field.integer('Number of articles', { min: 1, max: 12, default: 3 }),
  },
})
