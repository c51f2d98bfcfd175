export default {
  'formBlock.sent': 'Agradecemos. A sua mensagem foi enviada.',
  'formBlock.email': 'Introduza um e-mail, como nome@example.com.',
  'formBlock.invalid': 'Verifique os campos assinalados.',
  'formBlock.changed': 'O formulário mudou desde que o abriu. Verifique-o e envie-o novamente.',
  'formBlock.confirm': 'Para confirmar que é uma pessoa, aguarde um momento e envie de novo.',
  'formBlock.tooFast': 'Foram muitas mensagens. Tente novamente dentro de um minuto.',
  'formBlock.tooLarge': 'O texto é demasiado longo. Volte a ele e encurte-o.',
  'formBlock.closed': 'Este formulário está encerrado e a sua mensagem não foi enviada.',
  'formBlock.failed': 'Não foi possível enviar a sua mensagem. Tente novamente mais tarde.',
}
