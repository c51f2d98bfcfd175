// As files, the logos are cached once and weigh on no page. scripts/draw-payment-marks.ts draws them.
import americanExpress from '../../assets/payment-marks/americanexpress.svg?no-inline'
import applePay from '../../assets/payment-marks/applepay.svg?no-inline'
import dinersClub from '../../assets/payment-marks/dinersclub.svg?no-inline'
import discover from '../../assets/payment-marks/discover.svg?no-inline'
import googlePay from '../../assets/payment-marks/googlepay.svg?no-inline'
import jcb from '../../assets/payment-marks/jcb.svg?no-inline'
import mastercard from '../../assets/payment-marks/mastercard.svg?no-inline'
import visa from '../../assets/payment-marks/visa.svg?no-inline'

export interface PaymentMark {
  name: string
  /** Without one, the mark shows the name. */
  logoUrl?: string
}

const GOOGLE_PAY: PaymentMark = { name: 'Google Pay', logoUrl: googlePay }

/** By Shopify's names. Android Pay has become Google Pay. */
const MARKS: Record<string, PaymentMark> = {
  VISA: { name: 'Visa', logoUrl: visa },
  MASTERCARD: { name: 'Mastercard', logoUrl: mastercard },
  AMERICAN_EXPRESS: { name: 'American Express', logoUrl: americanExpress },
  DISCOVER: { name: 'Discover', logoUrl: discover },
  DINERS_CLUB: { name: 'Diners Club', logoUrl: dinersClub },
  JCB: { name: 'JCB', logoUrl: jcb },
  APPLE_PAY: { name: 'Apple Pay', logoUrl: applePay },
  GOOGLE_PAY,
  ANDROID_PAY: GOOGLE_PAY,
  SHOPIFY_PAY: { name: 'Shop Pay' },
}

/** Each once, in the order given. A way to pay that has no mark is left out. */
export function paymentMarks(payments: string[]): PaymentMark[] {
  return [...new Set(payments.flatMap((payment) => MARKS[payment] ?? []))]
}
