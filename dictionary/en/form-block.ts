export default {
  'formBlock.submit': 'Send',
  'formBlock.optional': '(optional)',
  'formBlock.sent': 'Thank you. Your message has been sent.',
  'formBlock.notSent': 'Not sent yet',
  'formBlock.back': 'Back to the page',
  'formBlock.required': 'Please fill this in.',
  'formBlock.email': 'Please enter an email address, such as name@example.com.',
  'formBlock.tooLong': 'Please use at most {max} characters.',
  'formBlock.invalid': 'Please check the marked fields.',
  'formBlock.changed':
    'This form has changed since you opened it. Please check it and send it again.',
  'formBlock.confirm': 'To show that you are a person, please wait a moment and send it once more.',
  'formBlock.tooFast': 'That was a lot of messages. Please try again in a minute.',
  'formBlock.tooLarge': 'That is too much text. Please go back to it and shorten it.',
  'formBlock.closed': 'This form is closed, so your message was not sent.',
  'formBlock.failed': 'Your message could not be sent just now. Please try again later.',
  'formBlock.previewed': 'The answers are valid. Nothing is sent in draft mode.',
}
