import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Names that need no dependency: other programs read or set them, and a script of any origin may load them. */
export const CONVENTIONS: Library[] = [
  {
    name: 'microformats',
    defines: oneOf(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|recipe|resume|review|app)
      e-(content|description|instructions)
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|author|key|featured|video|audio|syndication|comment|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `),
  },
  {
    name: 'a mail client',
    sets: oneOf(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv backgroundTable yshortcuts Mso[A-Z]*
      gmail_* moz-text-html apple-link AppleMail* a6S ii im
    `),
  },
  { name: 'a page translator', sets: oneOf('translated-(ltr|rtl) goog-te-* skiptranslate') },
  {
    name: 'a captcha',
    sets: oneOf('grecaptcha-badge g-recaptcha-response'),
    defines: oneOf('g-recaptcha h-captcha cf-turnstile frc-captcha'),
  },
  {
    name: 'an embed',
    sets: oneOf(`
      twitter-(tweet|timeline)(-rendered)? instagram-media(-rendered)? fb_iframe_widget giscus(-frame)?
      gist-(file|data|meta) utterances(-frame)? disqus_thread
    `),
    defines: oneOf(`
      twitter-(share|follow)-button fb-(like|page|share-button|comments|post) tiktok-embed github-button codepen
      calendly-inline-widget g_id_signin trustpilot-widget
    `),
  },
  {
    name: 'an advertisement',
    sets: oneOf('adsbygoogle carbonads carbon-(wrap|img|text|poweredby) ea-(content|text|callout|placement)'),
  },
  {
    name: 'an analytics script',
    defines: oneOf(`
      plausible-event-* umami--* ph-no-capture fs-(exclude|mask|unmask) sentry-(block|mask|unmask|ignore)
      rr-(block|mask|ignore)
    `),
  },
  { name: 'Stripe', sets: oneOf('StripeElement(--*)?') },
]
