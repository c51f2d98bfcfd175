export default {
  'formBlock.submit': 'Enviar',
  'formBlock.optional': '(opcional)',
  'formBlock.sent': 'Gracias. Tu mensaje se ha enviado.',
  'formBlock.notSent': 'Aún no se ha enviado',
  'formBlock.back': 'Volver a la página',
  'formBlock.required': 'Completa este campo.',
  'formBlock.email': 'Introduce un correo electrónico, como nombre@example.com.',
  'formBlock.tooLong': 'Usa como máximo {max} caracteres.',
  'formBlock.invalid': 'Revisa los campos marcados.',
  'formBlock.changed':
    'El formulario ha cambiado desde que lo abriste. Revísalo y envíalo de nuevo.',
  'formBlock.confirm': 'Para confirmar que eres una persona, espera un momento y envíalo otra vez.',
  'formBlock.tooFast': 'Son muchos mensajes. Inténtalo de nuevo en un minuto.',
  'formBlock.tooLarge': 'Es demasiado texto. Vuelve a él y acórtalo.',
  'formBlock.closed': 'Este formulario está cerrado y tu mensaje no se ha enviado.',
  'formBlock.failed': 'No se ha podido enviar tu mensaje. Inténtalo de nuevo más tarde.',
  'formBlock.previewed': 'Las respuestas son válidas. En modo borrador no se envía nada.',
}
