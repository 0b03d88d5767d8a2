import type { Library } from '../library.ts'
import { oneOf } from '../one-of.ts'

/** Names that any project may have without a dependency, because mail clients, embeds or crawlers set or read them. */
export const CONVENTIONS: Library[] = [
  {
    name: 'microformats',
    source: 'microformats-parser@2; microformats.org/wiki/h-entry',
    defines: oneOf(`
      h-(adr|card|cite|entry|event|feed|geo|item|product|resume|review)
      e-content
      p-(name|author|summary|category|note|org|nickname|location|locality|region|country-name|(given|family)-name)
      p-(job-title|comment|rsvp|tel|street-address|postal-code|role) dt-(published|updated|start|end|duration|bday)
      u-(url|uid|photo|logo|email|featured|syndication|in-reply-to|(like|repost|bookmark)-of)
      vcard vevent hentry hfeed hreview
    `),
  },
  {
    name: 'a mail client',
    source: `
      customerio/howtotarget hacks/_posts; mailchimp/email-blueprints responsive-templates; mjml-core@5;
      the resets of public emails
    `,
    sets: oneOf(`
      ExternalClass ReadMsgBody outlook MessageViewBody MessageWebViewDiv yshortcuts Mso[A-Z]* moz-text-html
      a6S aBn im x-gmail-data-detectors apple-link Singleton ShadowHTML bloop_container edo-(container|email-view)
    `),
  },
  {
    name: 'a page translator',
    source: 'public pages saved with Google Translate on',
    sets: oneOf('translated-(ltr|rtl) goog-te-* skiptranslate'),
  },
  {
    name: 'a captcha',
    source: '@marsidev/react-turnstile@1, friendly-challenge@0.9; public pages with reCAPTCHA or hCaptcha',
    sets: oneOf('grecaptcha-badge'),
    defines: oneOf('g-recaptcha h-captcha cf-turnstile frc-captcha'),
  },
  {
    name: 'an embed',
    source: `
      react-{social-media-embed@2,facebook@11,calendly@4,codepen-embed@1}, disqus-react@1, lazysizes@5; giscus/giscus
      public/default.css; utterance/utterances src/client.ts; public pages with a gist
    `,
    sets: oneOf(`
      twitter-(tweet|timeline) instagram-media giscus(-frame)? gist-meta utterances(-frame)? disqus_thread
    `),
    defines: oneOf(`
      twitter-share-button fb-(like|page|share-button|comments|post) tiktok-embed codepen calendly-inline-widget
    `),
  },
  {
    name: 'an advertisement',
    source: 'react-adsense@0.1; public styles for Carbon Ads',
    sets: oneOf('adsbygoogle carbonads carbon-(wrap|img|text|poweredby)'),
  },
  {
    name: 'an analytics script',
    source: '@plausible-analytics/tracker@0.4, @sentry-internal/replay@10, posthog-js@1, rrweb@2',
    defines: oneOf(`
      plausible-event-* ph-no-capture sentry-(block|mask|ignore) rr-(block|mask|ignore)
    `),
  },
  { name: 'Stripe', source: '@stripe/react-stripe-js@7', sets: oneOf('StripeElement(--*)?'), shipsNoCss: true },
]
