namespace TariffKit.Generator.Tests;

/// <summary>A line that ends in a diagnostic's id must get it, and no other line any.</summary>
public class BinderTests
{
    private const string Start = """
        using System; using System.Collections.Generic; using System.Threading.Tasks; using TariffKit; using TariffKit.Products;
        using Microsoft.AspNetCore.Builder; using Microsoft.AspNetCore.Components; using Microsoft.AspNetCore.Http;
        using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.Mvc.RazorPages;
        using Microsoft.Extensions.Configuration; using Microsoft.Extensions.DependencyInjection;
        #nullable disable
        public class Order { public List<GeneralLiability> Contracts { get; set; } public Order Next { get; set; } }
        public class Dates { public Term? Term { get; set; } }
        public class Plain { public int Months { get; set; } public Term Term => Term.OfMonths(Months); public Quote Quote { get; set; } }

        """;

    private static async Task Check(string code)
    {
        var build = new Build([], Start + code);
        string[] lines = (Start + code).Split('\n');

        Assert.Empty(build.CompilerMessages);
        Assert.Equal(
            lines.Where(line => line.Contains("// TK")),
            (await build.Analyze()).Select(found => lines[found.Location.GetLineSpan().StartLinePosition.Line].Split("// TK")[0] + "// " + found.Id));
    }

    [Fact]
    public Task Controllers() => Check("""
        public class FormController : Controller
        {
            public void A(GeneralLiability contract) { } // TK1003
            public void B([FromQuery] Order order) { } // TK1003
            public void C(Dates dates) { } // TK1003
            public void D([FromBody] GeneralLiability contract, Plain plain, [FromServices] Order service) { }
            public Task E() => TryUpdateModelAsync(new GeneralLiability()); // TK1003
            [NonAction] public void F(GeneralLiability contract) { }
            private void G(GeneralLiability contract) { }
        }

        [ApiController]
        public class Api : ControllerBase
        {
            public void A(GeneralLiability contract) { }
            public void B([FromForm] GeneralLiability contract) { } // TK1003
        }
        """);

    [Fact]
    public Task Pages_and_components() => Check("""
        public class One : PageModel
        {
            [BindProperty] public GeneralLiability Bound { get; set; } // TK1003
            public GeneralLiability Shown { get; set; }
            public void OnPost(RetroPeriod retro) { } // TK1003
            public void Price(GeneralLiability contract) { }
        }

        [BindProperties]
        public class All : PageModel
        {
            public Order Order { get; set; } // TK1003
        }

        public class Form : ComponentBase
        {
            [SupplyParameterFromForm] public GeneralLiability Posted { get; set; } // TK1003
            [Parameter] public GeneralLiability Given { get; set; }
        }
        """);

    [Fact]
    public Task Minimal_APIs() => Check("""
        public static class Routes
        {
            public static void Map(WebApplication app)
            {
                app.MapPost("/a", (GeneralLiability contract) => 1);
                app.MapPost("/b", ([FromForm] GeneralLiability contract) => 1); // TK1003
                app.MapGet("/c", ([AsParameters] GeneralLiability contract) => 1); // TK1003
                app.MapPost("/d", Local);
                int Local([FromForm] Order order) => 1; // TK1003
            }
        }
        """);

    [Fact]
    public Task Configuration() => Check("""
        public static class Settings
        {
            public static void Read(IConfiguration settings, IServiceCollection services)
            {
                settings.Get<GeneralLiability>(); // TK1004
                settings.Get(typeof(Dates[])); // TK1004
                settings.Bind("order", new Order()); // TK1004
                services.Configure<Dates>(settings); // TK1004
                services.AddOptions<Order>().BindConfiguration("order"); // TK1004
                services.Configure<Dates>(dates => dates.Term = Term.OfMonths(6));
                settings.Get<Plain>();
            }
        }
        """);
}
