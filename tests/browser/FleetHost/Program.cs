// The sample, serving tariffs with what the five products lack: lists, defaults, a group, adjustments, dates, values and charges.
using Microsoft.AspNetCore.Builder;

WebApplication app = QuoteApi.QuoteApp.Create(FleetHost.TariffCatalog.All, args);
app.MapGroup("/desk/{office}").MapTariffs(TariffKit.Products.TariffCatalog.All);
app.Run();
