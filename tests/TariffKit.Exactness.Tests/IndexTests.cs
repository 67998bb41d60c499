using TariffKit.Model;
using TariffKit.Numbers;

namespace TariffKit.Exactness;

/// <summary>
/// The indexes of tables and conditions, at and past their limits. A missing index gives the same prices more slowly,
/// so some tests look at the model itself.
/// </summary>
public class IndexTests
{
    private const string Inputs = """
        "inputs": {
          "age": { "type": "integer", "allowed": "[0..2000]" },
          "size": { "type": "number", "allowed": "[-10..2000]" },
          "floors": { "type": "integer", "allowed": "[0..9]", "default": 3 }
        }
        """;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(64)]
    public void A_value_falls_in_its_class_however_near_an_edge(int count)
    {
        // Each edge has two neighbours that no double tells from it.
        decimal[] edges = [.. Enumerable.Range(0, count).Select(i => (i / 3 - 4) * 1.1m + i % 3 * 2e-25m)];
        var axis = new Axis(edges.Select(edge => ValueSet.Between(edge, edge)));
        decimal[] offsets = [0, 1e-25m, -1e-25m, 1e-14m, -1e-14m, 0.5m];
        foreach (decimal value in edges.Append(-100).SelectMany(edge => offsets.Select(offset => edge + offset)))
        {
            int expected = edges.Count(edge => edge < value) + edges.Count(edge => edge <= value);
            bool unsure = false;
            Assert.Equal(expected, axis.ClassOf(new Number(value)));
            Assert.Equal((expected, false), (axis.ClassOf(Fraction.From(value), ref unsure), unsure));

            int estimated = axis.ClassOf(default(Estimate).Of(new Number(value)), ref unsure);
            Assert.True(unsure ? edges.Any(edge => Math.Abs(edge - value) < 1e-13m) : estimated == expected);
        }
    }

    [Fact]
    public void Small_tables_agree_when_they_fill_both_words_of_marks_and_overflow_them()
    {
        Subject subject = WithFactors(Enumerable.Range(0, 36).Select(i => $$"""
            { "value": { "by": ["age", "size", "floors"], "otherwise": 1.{{i + 10}}3, "rows": [
              ["< {{i + 1}}", "<= {{i}}.5", "-", 0.9{{i}}], [">= {{i + 1}}", "-", "> {{i % 5}}", 1.0{{i}}], [null, "-", "-", 1.5] ] } }
            """));
        Grid[] grids = [.. subject.Tariff.Model.Factors.Select(factor => factor.Value.Grid)];

        // 3 × 3 × 3 classes take five bits, and twelve such fields fit a word.
        int[] shifts = [.. Enumerable.Range(0, 24).Select(i => i / 12 * 64 + i % 12 * 5)];
        Assert.Equal(shifts, grids.Where(grid => grid.Cells is not null).Select(grid => grid.Shift));
        Run(subject, 40).AssertAtLeast(10, "priced", "required");
    }

    [Fact]
    public void Fields_of_bits_fill_each_word_to_its_last_bit()
    {
        // 4 × 4 classes take four bits.
        Subject subject = WithFactors(Enumerable.Range(0, 33).Select(i => $$"""
            { "value": { "by": ["age", "size"], "otherwise": 1.{{i + 10}}, "rows": [["< {{i + 1}}", "< {{i}}", 0.9], ["> {{i + 2}}", "> {{i + 2}}", 1.0{{i}}]] } }
            """));
        Assert.Equal(
            Enumerable.Range(0, 32).Select(i => (4 * i, 16)),
            subject.Tariff.Model.Factors.Select(factor => factor.Value.Grid).Where(grid => grid.Cells is not null).Select(grid => (grid.Shift, grid.Cells.Length)));
        Run(subject, 36).AssertAtLeast(10, "priced", "required");
    }

    [Theory]
    [InlineData(30, 30, true)]
    [InlineData(31, 30, false)]
    [InlineData(100, 1, true)]
    [InlineData(101, 1, false)]
    public void A_table_has_a_grid_up_to_100_rows_and_1024_cells(int ages, int sizes, bool hasGrid)
    {
        IEnumerable<string> rows = Enumerable.Range(0, ages).Select(i => $"[{i}, {i % sizes}, 1.{i}]");
        Subject subject = WithFactors([$$"""{ "value": { "by": ["age", "size"], "otherwise": 3, "rows": [{{string.Join(", ", rows)}}] } }"""]);
        Assert.Equal(hasGrid, subject.Tariff.Model.Factors[0].Value.Grid.Cells is not null);
        Run(subject, 3).AssertAtLeast(10, "priced", "required");
    }

    [Fact]
    public void A_table_over_records_has_a_grid_only_where_marks_settle_every_key()
    {
        const string Rows = """ "rows": [["< 30", 1.5], [">= 30", 1.1]] """;
        var subject = Subject.Of($$"""
            "inputs": { "drivers": { "type": "list", "item": "driver", "fields": { "age": { "type": "integer", "required": true } } } },
            "values": {
              "youth": { "over": "drivers", "value": { "by": ["drivers.age"], {{Rows}} } },
              "nextYear": { "over": "drivers", "value": { "formula": "drivers.age + 1" } }
            },
            "factors": {
              "byField": { "value": { "over": "drivers", "take": "max", "by": ["drivers.age"], {{Rows}} } },
              "byValue": { "value": { "over": "drivers", "take": "min", "by": ["drivers.nextYear"], {{Rows}} } },
              "inValue": { "value": { "over": "drivers", "take": "mean", "formula": "drivers.youth" } }
            }
            """);
        TariffModel model = subject.Tariff.Model;
        Figure[] tables = [.. model.Factors[..2].Select(factor => ((Aggregate)factor.Value).Figure), model.Values[0].Figure];
        var request = new Request { ["sumInsured.main"] = 1_000_000m, ["inputs.drivers.0.age"] = 29m, ["inputs.drivers.1.age"] = 20m };

        Assert.Equal([true, false, false], tables.Select(table => table.Grid.Cells is not null));
        Assert.Null(subject.Check(request).Refusal);
    }

    [Fact]
    public void Conditions_agree_past_the_last_bit()
    {
        // The first alternative is the same in all, and takes one bit.
        Subject subject = WithFactors(Enumerable.Range(0, 70).Select(i =>
            $$"""{ "value": 1.0{{i}}1, "when": [{ "floors": 0 }, { "age": ">= {{i}}", "size": { "not": "[{{i}}..{{i + 5}})" } }] }"""));
        Assert.Equal(
            Enumerable.Range(0, 70).Select(i => i < 62 ? 2 | (4UL << i) : 0),
            subject.Tariff.Model.Factors.Select(factor => factor.When.Bits));
        Run(subject, 80).AssertAtLeast(100, "priced");
    }

    [Fact]
    public void An_alternative_that_has_a_bit_keeps_it_when_the_bits_are_used_up()
    {
        Subject subject = WithFactors(Enumerable.Range(0, 65).Select(i => $$"""{ "value": 1.01, "when": { "age": {{i % 64}} } }"""));
        Assert.Equal([0UL, 2UL], subject.Tariff.Model.Factors[63..].Select(factor => factor.When.Bits));
    }

    [Fact]
    public void Whole_numbers_need_no_search_and_inputs_no_working_out()
    {
        Subject subject = WithFactors(["""{ "value": { "by": ["age"], "rows": [["< 30", 1.1], [">= 30", 1.2]] } }"""]);
        ClassMap<Marks> map = Assert.Single(subject.Tariff.Model.SlotKeys).Marks;

        // What a search would find is spoilt.
        Array.Clear(map.ByClass);
        Assert.NotEqual(map.Find(new Number(29)).Low, map.Find(new Number(400)).Low);
    }

    [Fact]
    public void A_table_of_wide_cells_agrees_where_its_branches_are_made_late()
    {
        // Row i stands under every age from i on, so the whole tree would have over a million entries.
        IEnumerable<string> rows = Enumerable.Range(0, 1200).Select(i => $"""[">= {i}", "[{i}..{i + 1})", 1.{i}]""");
        Subject subject = WithFactors([$$"""{ "value": { "by": ["age", "size"], "gaps": "intended", "rows": [{{string.Join(", ", rows)}}] } }"""]);
        Run(subject, 1250, count: 60).AssertAtLeast(5, "priced", "not-in-table");
    }

    [Fact]
    public void A_band_and_the_gaps_between_points_each_have_one_branch()
    {
        Subject subject = WithFactors([
            """{ "value": { "by": ["size", "age"], "otherwise": 3, "rows": [["<= 9", 1, 1.1], [3, 2, 1.2], [5, 2, 1.3], ["> 9", 1, 1.4]] } }""",
        ]);
        ClassMap<RowTree> branches = ((Table)subject.Tariff.Model.Factors[0].Value).Tree.Branches;
        RowTree[] band = [.. new[] { -1, 2, 4, 6, 9 }.Select(size => branches.Find(new Number(size)))];
        Assert.Single(band.Distinct());
        Assert.Same(branches.Find(new Number(3)).Branches.Axis, branches.Find(new Number(5)).Branches.Axis);
        Run(subject, 11).AssertAtLeast(10, "priced", "required");
    }

    [Fact]
    public void A_key_that_is_left_out_is_sought_in_a_tree_that_is_made_once()
    {
        Subject subject = WithFactors(["""{ "value": { "by": ["age", "size"], "otherwise": 3, "rows": [[1, 1, 1.1], [2, 2, 1.2]] } }"""]);
        var table = (Table)subject.Tariff.Model.Factors[0].Value;
        Assert.Same(table.TreeBy(0b10), table.TreeBy(0b10));
        Assert.Same(table.Tree.Held, table.Tree.Held);
        Assert.Equal(1.2m, table.TreeBy(0b10).Branches.Find(new Number(2)).Cell.Constant.Exact);
    }

    private static Subject WithFactors(IEnumerable<string> factors) =>
        Subject.Of($$"""{{Inputs}}, "factors": { {{string.Join(", ", factors.Select((factor, i) => $"\"f{i}\": {factor}"))}} }""");

    private static Tally Run(Subject subject, int most, int count = 200)
    {
        var draw = new Draw(most);
        var tally = new Tally();
        for (int i = 0; i < count; i++)
        {
            var request = new Request
            {
                ["sumInsured.main"] = 1_000_000m,
                ["inputs.age"] = (decimal)draw.Between(0, most),
                ["inputs.size"] = draw.Between(-2, 2 * most) / 2m + draw.Any([0, 0, 0, 1e-24m, -1e-24m]),
                ["inputs.floors"] = (decimal)draw.Between(0, 9),
            };
            request.Remove(draw.OneIn(3) ? draw.Any(["inputs.age", "inputs.size", "inputs.floors"]) : "");
            tally.Add(subject.Check(request, inDepth: i % 50 == 0));
        }

        return tally;
    }
}
