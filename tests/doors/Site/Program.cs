using Site;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
#if OLD_SWASHBUCKLE
builder.Services.AddControllers();
builder.Services.AddRazorPages();
builder.Services.AddTariffKit();
#else
builder.Services.AddTariffKit();
builder.Services.AddControllers();
builder.Services.AddRazorPages();
builder.Services.AddOpenApi();
builder.Services.AddValidation();
#endif
builder.Services.AddEndpointsApiExplorer();
Swagger.AddTo(builder, [.. TariffCatalog.All, .. TariffKit.Products.TariffCatalog.All, TariffKit.Fixtures.EveryForm.Tariff]);

WebApplication app = builder.Build();
app.UseRequestLocalization("en-US", "ru-RU", "de-DE");
app.UseAntiforgery();
app.UseSwagger();
#if !OLD_SWASHBUCKLE
app.MapOpenApi();
#endif
app.MapControllers();
app.MapRazorPages();
app.MapGroup("/tariffs").MapTariffs(TariffKit.Products.TariffCatalog.All);
MinimalApi.Map(app);
app.Run();
