import { defineBlock, field } from '#vetrina/kit/cms'

export default defineBlock({
  apiKey: 'video',
  name: 'Video',
  icon: '🎬',
  group: 'Pictures and video',
  hint: 'An uploaded video, or one on YouTube or Vimeo. It loads when a visitor presses play.',
  placement: ['section', 'text'],
  interactive: true,
  titleField: 'title',
  fields: {
    title: field.string('Title', { hint: 'Screen readers announce it on the play button.' }),
    upload: field.videoUpload('Uploaded video'),
    external_video: field.externalVideo('YouTube or Vimeo', {
      hint: 'Used when there is no uploaded video.',
    }),
    poster: field.picture('Poster', {
      needsAlt: false,
      hint: 'Shown until a visitor presses play. With one, the page asks nothing of YouTube or Vimeo before then.',
    }),
    caption: field.string('Caption'),
  },
})
