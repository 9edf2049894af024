// Starts Swagger UI. Its online validator is off, so that the page calls no other host.

/** @type {(options: object) => void} */
const start = Reflect.get(window, "SwaggerUIBundle");

start({
  url: new URL("openapi.json", location.href).href,
  dom_id: "#swagger-ui",
  validatorUrl: null,
  deepLinking: true,
  tryItOutEnabled: true,
});
