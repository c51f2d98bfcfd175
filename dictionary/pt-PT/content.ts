import type { Translation } from '#vetrina/shared/translate'
import type english from '../en/content'

// Only what differs from `pt`, which is Brazilian.
export default {
  'site.newTab': '(abre num novo separador)',
  'journal.contents': 'Índice',
  'journal.more': 'Continue a ler',
  'block.slides': 'Diapositivos',
  'block.previousSlide': 'Diapositivo anterior',
  'block.nextSlide': 'Diapositivo seguinte',
  'block.ends': 'Termina a {time}',
  'signup.submit': 'Subscrever',
  'signup.sorry': 'Não foi possível',
  'signup.done': 'Já está na lista.',
  'signup.invalid': 'Introduza um e-mail e assinale a caixa.',
  'signup.tooFast': 'Foram muitas subscrições seguidas. Tente novamente dentro de um minuto.',
  'signup.failed': 'Não foi possível concluir a subscrição. Tente novamente mais tarde.',
  'consent.text':
    'Podemos usar cookies para medir visitas e publicidade? A loja funciona da mesma forma em ambos os casos.',
  'preview.live': 'Em direto',
  'preview.connecting': 'A ligar…',
  'preview.expired': 'Expirou: abra novamente a pré-visualização',
  'preview.fallback': 'Este rascunho não tem tradução neste idioma, por isso é apresentado outro.',
  'preview.invalid':
    'Este rascunho é inválido e não pode ser apresentado. Corrija os campos assinalados e guarde.',
  'preview.offSchedule': 'Na data escolhida, o agendamento deste registo mantém-no fora do site.',
} satisfies Partial<Translation<typeof english>>
