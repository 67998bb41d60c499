using System.Globalization;
using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Doors.Recipes;

public class BlazorTests
{
    private const decimal Premium = Known.SumPremium * 3 * 1.2m;

    [Fact]
    public void Interactive_form_shows_the_refusal_and_waits_for_a_sound_value()
    {
        CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        using var blazor = new BunitContext();
        IRenderedComponent<LiabilityPage> page = blazor.Render<LiabilityPage>();
        page.Find("[name='Form.Sum']").Change("10000000");
        page.Find("[name='Form.Months']").Change("36");

        AssertPriced(Submit("1.2"), CultureInfo.CurrentCulture);
        AssertRefused(Submit("1.2x"), "must be a number");
        AssertRefused(Submit("11"), "11 is refused");
        AssertPriced(Submit("1.2"), CultureInfo.CurrentCulture);

        IElement Submit(string territory)
        {
            page.Find("[name='Form.Territory']").Change(territory);
            page.Find("form").Submit();
            return page.Find("form");
        }
    }

    [Fact]
    public async Task Statically_rendered_form_does_the_same()
    {
        await using Host host = await Host.StartAsync(builder => builder.Services.AddRazorComponents(), app =>
        {
            app.UseRequestLocalization("ru-RU");
            app.UseAntiforgery();
            app.MapRazorComponents<LiabilityPage>();
        });

        AssertPriced(await SubmitAsync("1.2"), new CultureInfo("ru-RU"));
        AssertRefused(await SubmitAsync("11"), "Значение 11 недопустимо");
        AssertRefused(await SubmitAsync("1.2x"), "1.2x");

        async Task<IElement> SubmitAsync(string territory)
        {
            Answer answer = await host.Visitor.SubmitAsync("/liability", "Form.Sum=10000000&Form.Months=36&Form.Territory=" + territory);
            return answer.Page.Forms.Single();
        }
    }

    private static void AssertPriced(IElement form, CultureInfo culture)
    {
        Assert.Empty(form.QuerySelectorAll(".validation-message"));
        Assert.Equal(Premium, decimal.Parse(form.QuerySelector("output")!.TextContent, culture));
    }

    private static void AssertRefused(IElement form, string message)
    {
        Assert.Contains(message, form.QuerySelector("div.validation-message")!.TextContent);
        Assert.Equal("", form.QuerySelector("output")!.TextContent);
    }
}
